//! The page's entry point.

fn main() {
    minflow::app::start();
}
