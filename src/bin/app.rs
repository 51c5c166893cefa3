//! The page.

fn main() {
    conifer::web::mount();
}
