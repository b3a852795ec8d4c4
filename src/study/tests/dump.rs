//! Writes what every step shows, to compare two builds.

use super::{abouts, faulty, tour, traced};
use crate::figure::{Room, Size};
use std::fmt::Write;
use std::hash::{DefaultHasher, Hash, Hasher};

#[test]
#[ignore = "for comparing builds"]
fn dump() {
    let folder = std::env::var("DUMP").unwrap();
    std::fs::create_dir_all(&folder).unwrap();
    for about in abouts() {
        let mut out = String::new();
        let edges = ["u=0&v=0", "u=7&v=0", "u=0&v=7", "u=1&v=1&base=2", "u=3^13&v=7^4&base=1000"];
        let edges =
            edges.iter().flat_map(|query| super::in_every_variant(about, &super::adapted(about, query)));
        for request in
            tour(about).into_iter().chain(faulty(about)).chain(edges.filter(|r| crate::trace(r).is_ok()))
        {
            let trace = traced(&request);
            let words = trace.job.words();
            writeln!(out, "## {} => {} {:?}", request.link(), trace.results(), trace.outcome().counts)
                .unwrap();
            for index in 0..trace.len().min(400) {
                let (step, mark, told) =
                    (trace.step(index).unwrap(), trace.landmark(index), trace.explain(index));
                let question = mark.question.map(|q| {
                    let prompt = crate::text::Message { id: q.prompt.into(), ..told.narration.clone() };
                    (q.answer, q.hints.iter().map(|c| c.id).collect::<Vec<_>>(), words.plain(&prompt))
                });
                writeln!(out, "{index} {} {:?} case={} {question:?}", step.event, mark.place, told.case)
                    .unwrap();
                let mut variables: Vec<_> = told
                    .scope
                    .bindings()
                    .map(|(name, value)| match value {
                        crate::claim::Value::List(e) => format!(
                            "{name}=[{}]",
                            e.iter().map(|x| x.to_string()).collect::<Vec<_>>().join(",")
                        ),
                        _ => format!("{name}={}", value.quantity(told.scope.base)),
                    })
                    .collect();
                variables.sort();
                writeln!(out, "  vars {}", variables.join(" ")).unwrap();
                writeln!(
                    out,
                    "  claims {:?}",
                    step.claims.iter().map(|c| (c.id, c.holds, &c.values)).collect::<Vec<_>>()
                )
                .unwrap();
                writeln!(out, "  text {}", step.text).unwrap();
                writeln!(
                    out,
                    "  opens {:?}",
                    told.inner_requests().iter().map(|r| r.link()).collect::<Vec<_>>()
                )
                .unwrap();
                let scene =
                    trace.figure(index, &words).scene(Room::Fixed(Size { width: 800.0, height: 430.0 }));
                let mut hasher = DefaultHasher::new();
                format!("{:?}", scene.panels.iter().map(|p| &p.items).collect::<Vec<_>>()).hash(&mut hasher);
                writeln!(out, "  figure {:x} {}", hasher.finish() as u16, scene.transcript()).unwrap();
            }
        }
        std::fs::write(format!("{folder}/{}.txt", about.id), out).unwrap();
    }
}
