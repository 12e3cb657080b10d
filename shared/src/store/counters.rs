//! Counters that many write at once. DynamoDB does the sum, so no writer has to try again.

use anyhow::Context as _;
use aws_sdk_dynamodb::config::Builder;
use aws_sdk_dynamodb::config::retry::RetryConfig;
use aws_sdk_dynamodb::error::ProvideErrorMetadata;
use aws_sdk_dynamodb::operation::update_item::builders::UpdateItemFluentBuilder;
use aws_sdk_dynamodb::types::{AttributeValue, ReturnValue};

use super::calls::SendBoxed;
use super::item::{decode, encode};
use super::{Bookkeeping, Store, attribute};
use crate::Result;

pub enum Addition<T> {
    /// With the item as it was before, if there was one.
    Made(Option<T>),
    OverLimit,
    /// The reply was lost. It was made once, or not at all.
    Unknown,
}

impl Store {
    /// Adds to the item's `count`, atomically, and gives the sum. A missing item counts as zero.
    pub async fn add<T: Bookkeeping>(&self, zero: &T, amount: i64) -> Result<i64> {
        let update = self.adding(zero, &[("count", amount)])?.return_values(ReturnValue::AllNew);
        let reply = update.send_boxed().await.with_context(|| format!("counting {}", T::KIND))?;
        let sum = reply.attributes().and_then(|item| item.get("count")?.as_n().ok()?.parse().ok());
        Ok(sum.context("a counter has no count")?)
    }

    /// Adds to several fields, unless the first would then pass `limit`. It never adds twice.
    pub async fn add_within<T: Bookkeeping>(
        &self,
        zero: &T,
        amounts: &[(&str, i64)],
        limit: i64,
    ) -> Result<Addition<T>> {
        let Some((name, amount)) = amounts.first().filter(|(_, amount)| *amount <= limit) else {
            return Ok(Addition::OverLimit);
        };
        let update = self
            .adding(zero, amounts)?
            .condition_expression(format!("attribute_not_exists(#{name}) OR #{name} <= :most"))
            .expression_attribute_values(":most", AttributeValue::N((limit - amount).to_string()))
            .return_values(ReturnValue::AllOld);
        let once = Builder::new().retry_config(RetryConfig::disabled());
        match update.customize().config_override(once).send().await {
            Ok(reply) => {
                let before = reply.attributes.filter(|item| !item.is_empty()).map(decode::<T>);
                Ok(Addition::Made(before.transpose()?.map(|stored| stored.item)))
            }
            Err(error) if error.code() == Some("ConditionalCheckFailedException") => {
                Ok(Addition::OverLimit)
            }
            Err(error)
                if error.raw_response().is_some_and(|raw| raw.status().is_client_error()) =>
            {
                Err(anyhow::Error::new(error).context(T::KIND).into())
            }
            Err(_) => Ok(Addition::Unknown),
        }
    }

    /// Sets every other field as `zero` has it.
    fn adding<T: Bookkeeping>(
        &self,
        zero: &T,
        amounts: &[(&str, i64)],
    ) -> Result<UpdateItemFluentBuilder> {
        let (mut attributes, _) = encode(zero)?;
        attributes.retain(|name, _| ![attribute::PARTITION, attribute::SORT].contains(&&**name));
        let update = self.client.update_item().table_name(&self.table);
        let mut update = update.set_key(Some(zero.key().attributes()));
        let (mut additions, mut assignments) = (Vec::new(), Vec::new());
        for (name, mut value) in attributes {
            match amounts.iter().find(|(counter, _)| *counter == name) {
                Some((_, amount)) => {
                    value = AttributeValue::N(amount.to_string());
                    additions.push(format!("#{name} :{name}"));
                }
                None => assignments.push(format!("#{name} = :{name}")),
            }
            update = update.expression_attribute_values(format!(":{name}"), value);
            update = update.expression_attribute_names(format!("#{name}"), name);
        }
        let (additions, assignments) = (additions.join(", "), assignments.join(", "));
        Ok(update.update_expression(format!("ADD {additions} SET {assignments}")))
    }
}
