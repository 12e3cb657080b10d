//! Keeps CloudFormation from changing too many resources of one service at once.
//!
//! It starts every resource as soon as its dependencies are done, and a throttled one fails the
//! stack. So the operations of a stack take turns, in a few lanes for each service.

/// A lane changes one resource at a time, which takes a second or more, and a few calls.
const LANES: [(&str, usize); 3] = [
    // Lambda takes 15 calls a second.
    ("AWS::Lambda::", 4),
    // API Gateway takes 10, and all of these change the same API.
    ("AWS::ApiGatewayV2::", 2),
    // A role waits for its log group, so this paces IAM too.
    ("AWS::Logs::", 4),
];

#[derive(Default)]
pub struct Pacer {
    /// For each service, in the order of the operations.
    turns: [Vec<Turn>; LANES.len()],
}

/// One operation's resources of one service. Each of them refers to the one before.
struct Turn {
    operation: &'static str,
    last_resource: String,
}

impl Pacer {
    /// Puts a resource in its lane. Gives the resource that it must wait for.
    pub fn enqueue(&mut self, operation: &'static str, kind: &str, id: &str) -> Option<&str> {
        let service = LANES.iter().position(|(prefix, _)| kind.starts_with(prefix))?;
        let (_, lanes) = LANES[service];
        let turns = &mut self.turns[service];
        if let Some(turn) = turns.last_mut().filter(|turn| turn.operation == operation) {
            turn.last_resource = id.to_owned();
            return None;
        }
        turns.push(Turn { operation, last_resource: id.to_owned() });
        turns.iter().nth_back(lanes).map(|turn| turn.last_resource.as_str())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_operation_waits_for_the_last_resource_of_the_one_before_it_in_its_lane() {
        let mut pacer = Pacer::default();
        let mut waits = Vec::new();
        for operation in ["A", "B", "C", "D"] {
            for kind in ["Integration", "Route"] {
                let id = format!("{operation}{kind}");
                let earlier = pacer.enqueue(operation, &format!("AWS::ApiGatewayV2::{kind}"), &id);
                waits.extend(earlier.map(|earlier| format!("{id} after {earlier}")));
            }
            assert_eq!(pacer.enqueue(operation, "AWS::IAM::Role", "Role"), None);
        }
        assert_eq!(waits, ["CIntegration after ARoute", "DIntegration after BRoute"]);
    }
}
