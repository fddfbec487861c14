//! The rules of docs/architecture.md that the compiler does not hold.
#![cfg(not(target_arch = "wasm32"))]

mod imports;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use imports::{Module, imports};

/// Each of these may import only those before it.
const FOLDERS: [&str; 11] =
    ["words", "error", "network", "solver", "formats", "picture", "timetable", "teaching", "course", "page", "cli"];
const MOST_COLUMNS: usize = 120;

/// The files under `folder` that have one of these `endings`, each with its text. Paths begin with `folder`.
fn files(folder: impl AsRef<Path>, endings: &[&str]) -> Vec<(PathBuf, String)> {
    let mut found = Vec::new();
    // The published package lacks some folders.
    let Ok(entries) = std::fs::read_dir(folder) else { return found };
    for entry in entries {
        let path = entry.unwrap().path();
        let ending = path.extension().unwrap_or_default().to_str().unwrap();
        if path.is_dir() {
            found.extend(files(&path, endings));
        } else if endings.contains(&ending) {
            let text = std::fs::read_to_string(&path).unwrap();
            found.push((path, text));
        }
    }
    found
}

/// The library's source, less the files of tests.
fn source() -> Vec<(PathBuf, String)> {
    let is_source = |path: &Path| {
        !path.with_extension("").iter().any(|part| ["tests", "testing", "bin"].iter().any(|name| part == *name))
    };
    let source: Vec<_> = files("src", &["rs"]).into_iter().filter(|(path, _)| is_source(path)).collect();
    assert!(source.len() > 100, "the source was not found");
    source
}

#[test]
fn a_folder_imports_only_the_folders_before_it() {
    let place = |module: &Module| {
        let place = FOLDERS.iter().position(|folder| *folder == module[0]);
        place.unwrap_or_else(|| panic!("src/{} has no place in the order of the folders", module[0]))
    };
    for (importer, imported) in imports(&source()) {
        for other in imported {
            assert!(place(&other) <= place(&importer), "{} imports {}", importer.join("::"), other.join("::"));
        }
    }
}

#[test]
fn no_files_import_one_another_in_a_circle() {
    // Files that import none of the remaining ones are taken away until none is left, or only circles are.
    let mut remaining = imports(&source());
    loop {
        let before = remaining.clone();
        remaining.retain(|_, imported| imported.iter().any(|other| before.contains_key(other)));
        if remaining.len() == before.len() {
            break;
        }
    }
    let Some(mut module) = remaining.keys().next() else { return };
    let mut walk = Vec::new();
    while !walk.contains(&module.join("::")) {
        walk.push(module.join("::"));
        module = remaining[module].iter().find(|other| remaining.contains_key(*other)).unwrap();
    }
    panic!("these imports lead back to {}: {}", module.join("::"), walk.join(" -> "));
}

#[test]
fn a_feature_gates_only_whole_modules_and_no_dead_code_is_waived() {
    for (path, text) in source() {
        let lines: Vec<&str> = text.lines().map(str::trim).collect();
        for (index, line) in lines.iter().enumerate() {
            let place = format!("{}:{}", path.display(), index + 1);
            assert!(!line.contains("dead_code"), "{place} waives dead code");
            if line.contains("feature = \"") {
                let gated = lines[index..].iter().find(|line| !line.starts_with("#[")).unwrap();
                assert!(gated.split(' ').take(2).any(|word| word == "mod"), "{place} gates less than a module");
            }
        }
    }
}

#[test]
fn no_two_types_share_a_name() {
    let mut homes = BTreeMap::new();
    for (path, text) in source() {
        for item in syn::parse_file(&text).unwrap().items {
            let name = match item {
                syn::Item::Struct(item) => item.ident,
                syn::Item::Enum(item) => item.ident,
                syn::Item::Trait(item) => item.ident,
                _ => continue,
            };
            if let Some(other) = homes.insert(name.to_string(), path.clone()) {
                panic!("{name} is a type in {} and in {}", other.display(), path.display());
            }
        }
    }
}

/// A formatter leaves a line as it is when it cannot make it fit, so the formatters do not hold this.
#[test]
fn no_line_of_code_is_past_120_columns() {
    let mut code = files("scripts", &["", "sh", "js"]);
    for folder in ["src", "tests", "benches", "www"] {
        code.extend(files(folder, &["rs", "js", "ts", "py", "cpp"]));
    }
    let mut too_long = Vec::new();
    for (path, text) in code {
        for (index, line) in text.lines().enumerate() {
            if line.chars().count() > MOST_COLUMNS {
                too_long.push(format!("{}:{}", path.display(), index + 1));
            }
        }
    }
    assert!(too_long.is_empty(), "these lines are too long:\n{}", too_long.join("\n"));
}
