//! The table of cones, bridges by apexes, which the search and Yao's method fill in different orders.

use crate::solve::search_hashed::Cone;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Open,
    Solved,
    /// One more memo hit on a cone that is listed earlier.
    Hit,
    /// Solved by Yao's method, though the search never asks for it.
    Unasked,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub cone: Cone,
    pub mark: Mark,
    pub cost: i128,
}

pub(crate) struct ConeTable {
    pub entries: Vec<Entry>,
    pub current: Option<Cone>,
    /// The cells that the current one is made from.
    pub read: Vec<Cone>,
    /// The longest cost of the whole run, if the cells are to show costs.
    pub widest_cost: Option<i128>,
}
