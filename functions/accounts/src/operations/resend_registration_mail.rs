use muster_shared::model::Registration;
use muster_shared::prelude::*;

use crate::registrant::Registrant;
use crate::verification::{Purpose, Verification};

pub struct ResendRegistrationMail;

impl Endpoint for ResendRegistrationMail {
    const NAME: &str = "resend-registration-mail";
    const SUMMARY: &str = "Send a new verification mail, which ends the one before";
    const ROUTE: Route = Route::post("/api/registration/mail");
    const NEEDS: &[Need] = &[Verification::REQUEST, Need::rely_on::<Registration>()];
    type Caller = Registrant;
    type Request = ();
    type Response = ();

    async fn handle(cx: &Context, Registrant { registration }: Registrant, (): ()) -> Result<()> {
        let Some(applicant) = &registration.applicant else {
            return Err(Error::not_now("nothing_to_verify", "Give your email address first."));
        };
        Verification::spend_allowance(cx, registration.id, &applicant.email).await?;
        let mut change = Change::by(registration.actor(), cx.now());
        change.rely_on(&registration);
        Verification::request(
            &mut change,
            registration.person(),
            Purpose::Registration,
            &applicant.email,
        );
        cx.store()?.commit(change).await
    }
}
