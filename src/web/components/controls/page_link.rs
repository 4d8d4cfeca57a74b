use crate::web::Store;
use yew::prelude::*;

/// A link to one of the site's static pages, if the explorer has been told where they are.
pub fn page_link(store: &Store, path: &str, label: &'static str) -> Option<Html> {
    let pages = store.host()?.pages_url()?;
    Some(html! { <a class="page-link" href={pages + path}>{label}</a> })
}
