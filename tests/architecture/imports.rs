//! Finds which source files use the items of which others. A re-export counts as the file that defines the item.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use syn::visit::{self, Visit};

/// A file, by its path from the crate's root: `["solver", "run"]`.
pub type Module = Vec<String>;

/// For each file but `lib.rs`, the other files whose items it uses.
pub fn imports(source: &[(PathBuf, String)]) -> BTreeMap<Module, BTreeSet<Module>> {
    let mut files = BTreeMap::new();
    for (path, text) in source {
        let mut names = Names::default();
        names.visit_file(&syn::parse_file(text).unwrap());
        files.insert(module_of(path), names);
    }
    let mut imports = BTreeMap::new();
    for (module, names) in files.iter().filter(|(module, _)| !module.is_empty()) {
        let mut used = BTreeSet::new();
        for path in &names.paths {
            if let Target::ItemOf(other) = resolve(&files, module, path)
                && other != *module
            {
                used.insert(other);
            }
        }
        imports.insert(module.clone(), used);
    }
    imports
}

fn module_of(path: &Path) -> Module {
    let path = path.with_extension("");
    let parts = path.iter().skip(1).map(|part| part.to_str().unwrap().to_owned());
    parts.filter(|part| part != "mod" && part != "lib").collect()
}

/// What a path names.
enum Target {
    Module(Module),
    ItemOf(Module),
}

/// Follows `path` from the file `start`. Whatever is not the crate's own counts as an item of `start`.
fn resolve(files: &BTreeMap<Module, Names>, start: &Module, path: &[String]) -> Target {
    let mut module = start.clone();
    for segment in path {
        let child = [&module[..], std::slice::from_ref(segment)].concat();
        if segment == "crate" {
            module.clear();
        } else if segment == "super" {
            module.pop();
        } else if files.contains_key(&child) {
            module = child;
        } else if let Some(imported) = files[&module].imported.get(segment) {
            match resolve(files, &module, imported) {
                Target::Module(other) => module = other,
                item => return item,
            }
        } else {
            return Target::ItemOf(module);
        }
    }
    Target::Module(module)
}

/// The names in one file.
#[derive(Default)]
struct Names {
    /// The path behind each name that a `use` brings in.
    imported: BTreeMap<String, Vec<String>>,
    /// The paths that the file uses. What it only re-exports is not among them.
    paths: Vec<Vec<String>>,
}

impl<'ast> Visit<'ast> for Names {
    fn visit_item_use(&mut self, item: &'ast syn::ItemUse) {
        for (name, path) in flatten(&item.tree, Vec::new()) {
            if matches!(item.vis, syn::Visibility::Inherited) {
                self.paths.push(path.clone());
            }
            // A path that begins with its own name, such as the export of a macro, leads to no other file.
            if path[0] != name {
                self.imported.insert(name, path);
            }
        }
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// A module within a file holds its tests, which may use anything.
    fn visit_item_mod(&mut self, _: &'ast syn::ItemMod) {}

    /// `pub(super)` is no use of the parent.
    fn visit_visibility(&mut self, _: &'ast syn::Visibility) {}
}

/// The names that a `use` brings in, each with its whole path.
fn flatten(tree: &syn::UseTree, mut path: Vec<String>) -> Vec<(String, Vec<String>)> {
    match tree {
        syn::UseTree::Path(step) => {
            path.push(step.ident.to_string());
            flatten(&step.tree, path)
        }
        syn::UseTree::Name(end) => {
            if end.ident != "self" {
                path.push(end.ident.to_string());
            }
            vec![(path.last().unwrap().clone(), path)]
        }
        syn::UseTree::Rename(end) => {
            if end.ident != "self" {
                path.push(end.ident.to_string());
            }
            vec![(end.rename.to_string(), path)]
        }
        syn::UseTree::Group(group) => group.items.iter().flat_map(|item| flatten(item, path.clone())).collect(),
        syn::UseTree::Glob(_) => {
            path.push("*".to_owned());
            vec![("*".to_owned(), path)]
        }
    }
}
