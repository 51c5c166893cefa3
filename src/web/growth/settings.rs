//! The controls of each experiment.

use std::ops::RangeInclusive;
use std::sync::Arc;

use leptos::prelude::*;

use crate::link::growth::{Growth, NODES, Plot, SIZES, TRIALS};
use crate::web::parts::controls::{choice, number, switch, when};
use crate::web::state::App;

fn field(
    app: App,
    label: &'static str,
    range: RangeInclusive<u32>,
    part: fn(&mut Growth) -> &mut u32,
) -> AnyView {
    let value = Memo::new(move |_| *part(&mut { app.link.read().growth }));
    number(label, range, value.into(), Arc::new(move |value| app.set(|link| *part(&mut link.growth) = value)))
}

pub(super) fn settings(app: App, plot: Plot) -> AnyView {
    let seed = move || field(app, "Seed", 0..=u32::MAX, |growth| &mut growth.cones.seed);
    let chance = move || (field(app, "Trials", TRIALS, |growth| &mut growth.cones.trials), seed()).into_any();
    let controls = match plot {
        Plot::Cones => vec![
            choice(
                app,
                "Weights are",
                |link| link.growth.cones.family,
                |app, family| app.set(|link| link.growth.cones.family = family),
            ),
            field(app, "n from", SIZES, |growth| &mut growth.cones.from),
            field(app, "to", SIZES, |growth| &mut growth.cones.to),
            when(move || app.link.read().growth.cones.family.is_random(), chance),
            choice(
                app,
                "Divide by",
                |link| link.growth.per,
                |app, per| app.set(|link| link.growth.per = per),
            ),
            switch(
                app,
                "",
                "Log-log",
                |link| link.growth.cones.geometric,
                |link, on| link.growth.cones.geometric = on,
            ),
            switch(app, "", "Cubic", |link| link.growth.cubic, |link, on| link.growth.cubic = on),
            switch(app, "", "No memo", |link| link.growth.no_memo, |link, on| link.growth.no_memo = on),
        ],
        Plot::Times => vec![seed()],
        Plot::Heuristic => vec![field(app, "Nodes", NODES, |growth| &mut growth.nodes), seed()],
    };
    view! { <div class="row settings">{controls}</div> }.into_any()
}
