//! The calls to DynamoDB that nearly every operation makes.
//!
//! An `async fn` is compiled in the crate that awaits it, and the SDK's futures are large. These are
//! boxed, so they are compiled once, in this crate, which a release optimises for speed.

use aws_sdk_dynamodb::error::SdkError;
use aws_sdk_dynamodb::operation;
use futures::future::BoxFuture;

pub(super) trait SendBoxed {
    type Reply;

    fn send_boxed(self) -> BoxFuture<'static, Self::Reply>;
}

/// The SDK's request builders all have `send`, but share no trait.
macro_rules! send_boxed {
    ($($call:ident: $builder:ident, $output:ident, $error:ident;)+) => {$(
        impl SendBoxed for operation::$call::builders::$builder {
            type Reply = Result<operation::$call::$output, SdkError<operation::$call::$error>>;

            fn send_boxed(self) -> BoxFuture<'static, Self::Reply> {
                Box::pin(self.send())
            }
        }
    )+};
}

send_boxed! {
    batch_get_item: BatchGetItemFluentBuilder, BatchGetItemOutput, BatchGetItemError;
    batch_write_item: BatchWriteItemFluentBuilder, BatchWriteItemOutput, BatchWriteItemError;
    delete_item: DeleteItemFluentBuilder, DeleteItemOutput, DeleteItemError;
    get_item: GetItemFluentBuilder, GetItemOutput, GetItemError;
    put_item: PutItemFluentBuilder, PutItemOutput, PutItemError;
    query: QueryFluentBuilder, QueryOutput, QueryError;
    transact_write_items: TransactWriteItemsFluentBuilder, TransactWriteItemsOutput, TransactWriteItemsError;
    update_item: UpdateItemFluentBuilder, UpdateItemOutput, UpdateItemError;
}
