import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { Link } from "wouter";
import { useSearch } from "wouter/use-browser-location";
import { api, body, type Schema } from "@/api/client";
import { isTransient } from "@/api/problem";
import { Loaded } from "@/ui/Loaded";
import { Loading } from "@/ui/Loading";
import { ErrorNotice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { consentQuery } from "../queries";
import { ConsentForm } from "./ConsentForm";

export default function ConsentPage() {
  // The query is the Service's, and goes on exactly as it came.
  const search = useSearch();
  const querySerializer = () => search;
  const question = useQuery(consentQuery(search));

  async function answer(choice: Schema<"ConsentAnswer">) {
    const { url } = await body(api.POST("/api/consent", { querySerializer, body: choice }));
    location.replace(url);
  }

  if (question.error && !isTransient(question.error)) return <Refusal error={question.error} />;
  return (
    <Loaded query={question}>
      {(question) =>
        question.answered && !question.needs_new_login ? (
          <Leave to={`/oidc/authorize${search}`} />
        ) : (
          <ConsentForm question={question} answer={answer} />
        )
      }
    </Loaded>
  );
}

function Leave({ to }: { to: string }) {
  useEffect(() => location.replace(to), [to]);
  return <Loading />;
}

function Refusal({ error }: { error: Error }) {
  return (
    <Page title="Could not connect" lead="Nothing about you was shared.">
      <ErrorNotice error={error} />
      <Button component={Link} href="/account" variant="default" size="md">
        Go to your account
      </Button>
    </Page>
  );
}
