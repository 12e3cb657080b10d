use muster_tests::prelude::*;

#[test]
fn a_director_grants_just_their_own_corporations_roles() {
    journey(async |site| {
        let (home, other) = (site.corporation(0), site.corporation(1));
        let (mate, stranger) = (site.pilot("Bea Holt").await, site.pilot_in("Cy Ames", 1).await);
        let director = site.leader("Ada Vane", 0, &format!("director_{home}")).await;
        let people = director.all("/api/people?search=").await;
        assert_eq!(column(&people, "name"), ["Ada Vane", "Bea Holt"]);
        assert_eq!(
            [&people[0]["grantable"], &people[1]["grantable"]],
            [&json!([]), &json!([format!("director_{home}")])]
        );

        for role in [
            format!("ceo_{home}"),
            format!("director_{other}"),
            "general-fc".into(),
            "administrator".into(),
        ] {
            director.grant(mate.id, &role).await.refused(403, "not_allowed");
        }
        director.grant(stranger.id, &format!("director_{home}")).await.refused(404, "not_found");
        site.admin()
            .await
            .grant(stranger.id, &format!("director_{home}"))
            .await
            .refused(409, "cannot_take_role");
        director.grant(mate.id, "emperor").await.blames("role");

        let define = |name, corporation| {
            director.post("/api/roles", json!({ "name": name, "corporation": corporation }))
        };
        define("Scout", None).await.refused(403, "not_allowed");
        define("head fc", Some(home)).await.refused(422, "name_taken");
        let raced = join_all([define("Scout", Some(home)), define("SCOUT", Some(home))]).await;
        assert_eq!(statuses(&raced), [200, 422]);
        let scout = raced.iter().find_map(|reply| reply.body["role"].as_str()).unwrap();

        director.grant(director.id, scout).await.refused(403, "own_rights");
        director.grant(mate.id, scout).await.ok();
        assert_eq!(mate.roles().await[0]["granted_by"], "Ada Vane");
        director.delete(&format!("/api/roles/{scout}")).await.ok();
        assert_eq!(mate.roles().await, json!([]));
        director.grant(mate.id, scout).await.refused(404, "not_found");
    });
}

#[test]
fn a_unique_role_is_handed_over_in_one_step_and_stays_unique_in_a_race() {
    journey(async |site| {
        let admin = site.admin().await;
        let rivals = [
            site.pilot("Ada Vane").await,
            site.pilot("Bea Holt").await,
            site.pilot("Cy Ames").await,
        ];
        let holders = async || column(&admin.all("/api/people?role=head-fc").await, "id");

        assert_eq!(
            statuses(&join_all(rivals.iter().map(|one| admin.grant(one.id, "head-fc"))).await),
            [204, 409, 409]
        );
        let first = holders().await;
        let (head, others): (Vec<_>, Vec<_>) =
            rivals.iter().partition(|one| first == [one.id.to_string()]);

        let handovers = join_all(
            others.iter().map(|one| head[0].hand_over(Some(head[0].id), one.id, "head-fc")),
        )
        .await;
        assert!(matches!(statuses(&handovers)[..], [204, 403 | 409]), "{handovers:?}");
        let second = holders().await;
        assert!(second.len() == 1 && second != first);
        assert_eq!(head[0].me().await["leader"], false);
    });
}

#[test]
fn the_last_administrator_cannot_be_removed_even_by_two_at_once() {
    journey(async |site| {
        let admin = site.admin().await;
        let own = serde_json::from_value(admin.me().await["id"].clone()).unwrap();
        admin.revoke(own, "administrator").await.refused(409, "last_administrator");
        admin.grant(own, "diplomat").await.ok();

        let second = site.leader("Ada Vane", 0, "administrator").await;
        let replies = join_all([
            admin.revoke(second.id, "administrator"),
            second.revoke(own, "administrator"),
        ])
        .await;
        assert_eq!(replies.iter().filter(|reply| reply.status == 204).count(), 1);
        assert_ne!(admin.me().await["administrator"], second.me().await["administrator"]);
    });
}
