import { Redirect } from "wouter";

export default function HomePage() {
  return <Redirect to="/account" replace />;
}
