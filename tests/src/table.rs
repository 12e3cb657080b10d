//! The raw table, past Muster's own code.

use std::collections::HashMap;

use aws_sdk_dynamodb::Client;
use aws_sdk_dynamodb::config::Credentials;
use aws_sdk_dynamodb::error::ProvideErrorMetadata;
use aws_sdk_dynamodb::types::AttributeValue::S;
use jiff::{SignedDuration, Timestamp};
use muster_shared::config::Setting;
use serde_json::Value;

use crate::Site;

impl Site {
    pub async fn items(&self) -> Vec<Value> {
        let (client, table) = self.table();
        let items = client.scan().table_name(table).into_paginator().items().send().try_collect();
        serde_dynamo::from_items(items.await.unwrap()).unwrap()
    }

    /// Puts items, each as JSON, straight into the emulator's table.
    pub async fn load_items(&self, items: &[String]) {
        let file = self.data.join("emulator-scratch/items.json");
        // The emulator answers nobody while it loads, and a scheduled function must not time out.
        for chunk in items.chunks(5_000) {
            std::fs::write(&file, format!("[{}]", chunk.join(","))).unwrap();
            self.stack.emulator.read::<()>("/_load").await.unwrap();
        }
    }

    pub async fn put_item(&self, item: Value) {
        let ((client, table), attributes) = (self.table(), serde_dynamo::to_item(item).unwrap());
        client.put_item().table_name(table).set_item(Some(attributes)).send().await.unwrap();
    }

    /// Takes them out again, so that the invariants need not read them.
    pub async fn unload_items(&self) {
        self.stack.emulator.read::<()>("/_unload").await.unwrap();
    }

    /// Lets time pass, by moving every stored time back. Expired items stay, as they can on AWS.
    pub async fn pass(&self, time: SignedDuration) {
        self.idle().await;
        for item in self.items().await.into_iter().filter(|item| item["pk"] != "EVENT#") {
            let mut earlier = item.clone();
            rewind(&mut earlier, time);
            if earlier != item {
                self.put_item(earlier).await;
            }
        }
    }

    /// Reads a partition with the credentials of a function that has run. Gives the error's code.
    pub async fn read_as(&self, operation: &str, partition: &str) -> Option<String> {
        let roles: HashMap<String, [String; 3]> =
            self.stack.emulator.read("/_roles").await.unwrap();
        let [id, secret, token] = roles[&format!("muster-{operation}")].clone();
        let (client, table) = self.table();
        let credentials = Credentials::new(id, secret, Some(token), None, "function");
        let config = client.config().to_builder().credentials_provider(credentials).build();
        let read = Client::from_conf(config).get_item().table_name(table);
        let read = read.key("pk", S(partition.into())).key("sk", S("-".into()));
        Some(read.send().await.err()?.code()?.to_owned())
    }

    fn table(&self) -> (Client, &str) {
        (
            Client::new(self.stack.emulator.aws()),
            self.stack.cx.config().get(Setting::Table).unwrap(),
        )
    }
}

fn rewind(value: &mut Value, by: SignedDuration) {
    match value {
        Value::String(text) => {
            if let Ok(time) = text.parse::<Timestamp>() {
                *text = (time - by).to_string();
            }
        }
        Value::Array(values) => values.iter_mut().for_each(|value| rewind(value, by)),
        Value::Object(fields) => fields.values_mut().for_each(|value| rewind(value, by)),
        _ => {}
    }
}
