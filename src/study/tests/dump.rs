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

fn sized(about: &crate::lesson::About) -> Vec<crate::request::Request> {
    let mut random = crate::study::Random::new(about.id);
    let mut all = Vec::new();
    for length in [3usize, 8, 14, 24, 40, 70, 120, 200, 350, 600, 1000] {
        for request in super::in_every_variant(about, &about.defaults()) {
            let mut request = request;
            let Ok(job) = crate::study::Job::new(&request, crate::request::Purpose::Trace) else { continue };
            for (i, p) in about.parameters.iter().filter(|p| p.is_operand()).enumerate() {
                request.set(
                    p.name,
                    random.operand(p.kind, if i == 0 { length } else { length * 2 / 3 }, &job.form, false),
                );
            }
            if crate::study::Job::new(&request, crate::request::Purpose::Trace)
                .is_ok_and(|job| job.work < 9e5)
            {
                all.push(request);
            }
        }
    }
    all
}

#[test]
#[ignore = "for comparing builds"]
fn seeds() {
    let mut out = String::new();
    for about in abouts() {
        for request in sized(about).into_iter().chain(tour(about)) {
            let found = crate::study::find::reseeded(&request, "ana").map(|r| r.link()).ok();
            writeln!(out, "{} -> {}", request.link(), found.unwrap_or_default()).unwrap();
        }
    }
    std::fs::write(std::env::var("DUMP").unwrap() + "/seeds", out).unwrap();
}

#[test]
#[ignore = "for comparing builds"]
fn sizes() {
    let mut out = String::new();
    for about in abouts() {
        let edges = [
            "u=0&v=0",
            "u=7&v=0",
            "u=0&v=7",
            "u=1&v=1&base=2",
            "u=3^13&v=7^4&base=1000",
            "u=3^63&v=7^24&base=2^32",
        ];
        let edges =
            edges.iter().flat_map(|query| super::in_every_variant(about, &super::adapted(about, query)));
        for request in tour(about).into_iter().chain(edges).chain(sized(about)) {
            let Ok(job) = crate::study::Job::new(&request, crate::request::Purpose::Trace) else { continue };
            let Some(sizes) = sizes_of(&job).filter(|s| s.len() < 20000) else { continue };
            write!(out, "{}\t", request.link()).unwrap();
            sizes.iter().for_each(|(e, n)| write!(out, "{e}:{n} ").unwrap());
            out.push('\n');
        }
    }
    std::fs::write(std::env::var("DUMP").unwrap() + "/sizes", out).unwrap();
}
fn sizes_of(job: &crate::study::Job) -> Option<Vec<(&'static str, usize)>> {
    let (tape, mut sizes) = (job.record(&mut |_| {}).ok()?, vec![]);
    job.problem.price(&tape, &mut |e, n| sizes.push((e, n)));
    let mut steps = crate::lesson::Steps::new(job.problem.clone(), tape);
    let (mut at, mut before) = (0, crate::trace::Counts::default());
    steps.index(usize::MAX, &mut |mark| {
        use crate::trace::Field;
        let mut b = vec![];
        let c = mark.counts;
        [c.add - before.add, c.multiply - before.multiply, c.divide - before.divide]
            .iter()
            .for_each(|x| x.pack(&mut b));
        sizes[at].1 -= b.len();
        (at, before) = (at + 1, c);
    });
    Some(sizes)
}
