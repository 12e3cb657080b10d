use jiff::Timestamp;
use muster::demo::Docker;
use muster_shared::values::Digest;
use muster_tests::journey_on;
use muster_tests::library::{admin_path, id_of};
use muster_tests::prelude::*;

fn with_test(image: &str) -> Value {
    let test = json!({ "image": image, "command": "sh /build \"$HOME\"", "minutes": 1, "runs_per_day": 4 });
    json!({ "name": "Pinpad", "audiences": ["alliance"], "test": test })
}

/// How much of their allowance of build uploads a pilot has used.
async fn builds_counted(site: &Site, pilot: &Pilot) -> usize {
    let id = Digest::of(format!("build/{}", id_of(&pilot.me().await))).to_string();
    let usage = site.items().await.into_iter().find(|item| item["id"] == id).unwrap();
    let ends: Vec<Timestamp> = serde_json::from_value(usage["uses"].clone()).unwrap();
    ends.into_iter().filter(|&end| Timestamp::now() < end).count()
}

/// The job's own steps run, with a stand-in in the place of `docker`.
#[test]
fn a_run_has_a_verdict_a_log_and_a_cap() {
    journey(async |site| {
        let (admin, ada, bea) =
            (site.admin().await, site.pilot("Ada Vane").await, site.pilot("Bea Holt").await);
        let pinpad = site.collection("Pinpad", with_test("alpine:3")).await;
        admin.put(&admin_path(&pinpad), with_test("--privileged")).await.blames("test.image");

        // A new AWS account. The test's four runs for the day are all still there afterwards.
        site.faults(json!({ "builds_refused": true })).await;
        let refusal = ada.start_run(&pinpad, "0").await.refused(503, "runner_limit_reached");
        assert!(refusal["detail"].as_str().unwrap().contains("CodeBuild quota"), "{refusal}");
        let listed = ada.get(&format!("{pinpad}/runs")).await.ok();
        assert_eq!(listed["runs"]["items"][0]["status"]["state"], "broken");
        assert_eq!((site.objects().await.len(), builds_counted(site, &ada).await), (0, 0));
        site.faults(json!({ "builds_refused": false })).await;

        let passed = ada.run_test(&pinpad, "0\nmy build").await;
        assert_eq!(passed["status"], json!({ "state": "passed" }));
        assert_eq!(builds_counted(site, &ada).await, 1);
        for part in ["--network none", "alpine:3 -c sh /build \"$HOME\"", "my build"] {
            assert!(passed["log"].as_str().unwrap().contains(part), "{passed}");
        }
        assert_eq!(
            ada.run_test(&pinpad, "3").await["status"],
            json!({ "state": "failed", "exit_code": 3 })
        );
        assert_eq!(ada.run_test(&pinpad, "hang").await["status"]["state"], "timed_out");
        admin.put(&admin_path(&pinpad), with_test("missing:1")).await.ok();
        assert_eq!(bea.run_test(&pinpad, "0").await["status"]["state"], "broken");
        ada.start_run(&pinpad, "0").await.refused(429, "too_often");

        let runs = async |by: &Browser| {
            column(&by.get(&format!("{pinpad}/runs")).await.ok()["runs"]["items"], "id")
        };
        assert_eq!([runs(&bea).await.len(), runs(&admin).await.len()], [1, 5]);
        bea.get(&format!("{pinpad}/runs/{}", runs(&ada).await[0])).await.refused(404, "not_found");
    });
}

#[test]
fn without_an_engine_there_is_no_runner() {
    journey_on(
        |options| options.docker = None,
        async |site| {
            let (admin, pinpad) =
                (site.admin().await, site.collection("Pinpad", with_test("alpine:3")).await);
            assert_eq!(admin.get(&format!("{pinpad}/runs")).await.ok()["has_runner"], false);
            admin
                .start_upload(&pinpad, json!({ "kind": "build" }), "0")
                .await
                .refused(409, "no_runner");
            admin
                .post(&format!("{pinpad}/runs"), json!({ "upload": new_id() }))
                .await
                .refused(409, "no_runner");
        },
    );
}

#[test]
#[ignore = "needs a Docker engine, which pulls alpine:3"]
fn a_real_container_runs_the_build_without_the_jobs_links_or_a_network() {
    let docker =
        tokio::runtime::Runtime::new().unwrap().block_on(Docker::of_this_machine()).unwrap();
    journey_on(
        |options| options.docker = Some(docker),
        async |site| {
            let (admin, pinpad) =
                (site.admin().await, site.collection("Pinpad", with_test("alpine:3")).await);
            let run = admin
                .run_test(&pinpad, "echo \"[$RESULT_URL]\"; grep -c . /proc/net/route; exit 7")
                .await;
            assert_eq!((&run["status"]["exit_code"], &run["log"]), (&json!(7), &json!("[]\n1\n")));
            assert_eq!(admin.run_test(&pinpad, "true").await["status"]["state"], "passed");
        },
    );
}
