use muster_shared::model::Allowance;

use super::run::{Run, RunView, Status};
use super::{TestSpec, require_runner, runner};
use crate::prelude::*;
use crate::storage::{BUILDS, Bucket, Purpose, TESTS, Upload};

pub struct StartRun;

#[derive(Deserialize, JsonSchema)]
pub struct RunForm {
    /// A build that has arrived whole. It is run once.
    upload: Uuid,
}

impl Endpoint for StartRun {
    const NAME: &str = "start-test-run";
    const SUMMARY: &str = "Run the collection's test on a build that the caller has uploaded";
    const ROUTE: Route = Route::post("/api/collections/{collection}/runs");
    const NEEDS: &[Need] = &[
        Shelves::READ,
        Need::edit::<Upload>(),
        Need::edit::<Run>(),
        Need::ReadObjects(TESTS),
        Need::WriteObjects(TESTS),
        Need::EraseObjects(TESTS),
        Need::StartTests,
        Allowance::SPEND,
        Need::Record,
    ];
    type Caller = Member;
    type Request = (Params<CollectionPath>, Json<RunForm>);
    type Response = Json<RunView>;

    async fn handle(
        cx: &Context,
        caller: Member,
        (Params(path), Json(form)): Self::Request,
    ) -> Result<Self::Response> {
        let visit = Visit::reading(cx, &caller, path.collection).await?;
        let spec = TestSpec::of(&visit)?;
        require_runner(cx)?;
        let upload = Upload::arrived(cx, &visit, form.upload).await?;
        let Purpose::Build = upload.purpose else { return Err(Upload::missing()) };
        let cap = Allowance {
            name: "test run",
            times: spec.runs_per_day,
            per: SignedDuration::from_hours(24),
        };
        let spent = cap.spend(cx, path.collection).await;
        spent.map_err(|error| error.adding("This test has had all its runs for a day."))?;

        let run = Run {
            collection: path.collection,
            id: upload.id,
            by: caller.account.person(),
            build: upload.blob.clone(),
            started_at: cx.now(),
            job: None,
            status: Status::Running,
        };
        let mut change =
            visit.change(cx, LibraryFact::TestStarted { build: run.build.name.clone() });
        change.delete(&upload);
        change.create(&run);
        if let Err(error) = cx.store()?.commit(change).await {
            cap.refund(cx, path.collection).await?;
            return Err(error);
        }

        let job = match runner::start(cx, &run, spec).await {
            Ok(job) => job,
            Err(error) => {
                abandon(cx, run, cap).await?;
                return Err(error.adding("This attempt does not count towards any daily limit."));
            }
        };
        let run = Run { job: Some(job), ..run };
        cx.store()?.note_all(std::slice::from_ref(&run)).await?;
        Ok(Json(run.into()))
    }
}

/// Ends a run that got no job, and gives back both allowances that it took.
async fn abandon(cx: &Context, run: Run, cap: Allowance) -> Result<()> {
    // The allowance of uploads limits storage, so the build goes first.
    Bucket::new(cx)?.erase(&run.build.object).await?;
    BUILDS.refund(cx, run.by.id).await?;
    cap.refund(cx, run.collection).await?;
    cx.store()?.note_all(&[Run { status: Status::Broken, ..run }]).await
}
