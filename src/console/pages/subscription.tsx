import type { JSX } from 'preact';
import type { Client, OperationsSchemas } from '../../client/index.js';
import { answerText, countText, dueText, stateText } from '../../support/wording.js';
import { useLive } from '../loading.js';
import { Card, Empty, Facts, Heading, When, WhenLoaded } from '../parts/basics.js';
import { fileColumns } from '../parts/columns.js';
import { Action, Check, Field, type Entries } from '../parts/forms.js';
import { PagedTable } from '../parts/tables.js';
import { goTo, linkTo } from '../routes.js';
import { useMayWrite } from '../session.js';

type Subscription = OperationsSchemas['Subscription'];

const SWITCHES = [
  ['decompress', 'Unzip gzip content'],
  ['metadataOnly', 'Headers only'],
  ['followRedirect', 'Follow redirects'],
  ['privileged', 'Keep files until released'],
  ['use100', 'Expect 100 Continue'],
] as const;

export const SubscriptionFields = ({ of }: { of?: Subscription }): JSX.Element => (
  <>
    <Field
      name="url"
      label="URL"
      type="url"
      value={of?.url}
      placeholder="http://127.0.0.1:7070"
      hint="Each file is PUT here, with its name appended."
      required
    />
    <Field name="user" label="Login at the subscriber" value={of?.user} />
    <Field name="password" label="Password" type="password" hint={of && 'Empty keeps the one that it has.'} />
    {SWITCHES.map(([name, label]) => (
      <Check name={name} label={label} checked={of?.[name]} />
    ))}
  </>
);

export const readSubscription = (form: Entries): OperationsSchemas['SubscriptionChange'] & { url: string } => ({
  url: form.text('url'),
  user: form.text('user'),
  password: form.exact('password') || undefined,
  ...Object.fromEntries(SWITCHES.map(([name]) => [name, form.isChecked(name)])),
});

function SubscriptionActions({ of }: { of: Subscription }): JSX.Element {
  const path = { subId: of.id };
  const remove = (client: Client) => client.removeSubscription({ path }).then(() => goTo('feeds', of.feedId));
  return (
    <>
      {of.health === 'failing' && (
        <Action label="Retry now" kind="primary" run={(client) => client.editSubscription({ path, body: {} })} />
      )}
      <Action
        label="Edit"
        title="Edit the subscription"
        submit="Save"
        run={(client, form) => client.editSubscription({ path, body: readSubscription(form) })}
      >
        <SubscriptionFields of={of} />
      </Action>
      <Action
        label={of.suspended ? 'Resume' : 'Suspend'}
        run={(client) => client.editSubscription({ path, body: { suspended: !of.suspended } })}
      >
        {of.suspended ? undefined : (
          <p>Waiting files are held. Files that are published meanwhile are never delivered to it.</p>
        )}
      </Action>
      <Action label="Delete" title={`Delete subscription ${of.id}?`} kind="danger" run={remove}>
        <p>
          {countText(of.waiting, 'waiting file')} and {countText(of.deadLetters, 'dead letter')} go with it.
        </p>
      </Action>
    </>
  );
}

function DeadLetters({ of: { id: subId, deadLetters } }: { of: Subscription }): JSX.Element {
  const mayWrite = useMayWrite('feeds');
  const actions = mayWrite && deadLetters > 0 && (
    <>
      <Action label="Redeliver all" run={(client) => client.redeliverDeadLetters({ path: { subId } })} />
      <Action label="Discard all" kind="danger" run={(client) => client.discardDeadLetters({ path: { subId } })}>
        <p>{countText(deadLetters, 'file')} will never be delivered here.</p>
      </Action>
    </>
  );
  return (
    <Card title="Dead letters" actions={actions}>
      <PagedTable
        read={(client, query) => client.pageDeadLetters({ path: { subId }, query })}
        keyOf={({ publishId }) => publishId}
        columns={({ publishId, ...file }) => ({
          ...fileColumns({ publishId, ...file }),
          Why: stateText(file.reason),
          'Last answer': answerText(file.lastStatus, file.lastError),
          Attempts: file.attempts,
          'Given up': <When time={file.givenUpAt} />,
          ...(mayWrite && {
            Actions: (
              <>
                <Action
                  label="Redeliver"
                  run={(client) => client.redeliverDeadLetter({ path: { subId, publishId } })}
                />
                <Action
                  label="Discard"
                  kind="danger"
                  run={(client) => client.discardDeadLetter({ path: { subId, publishId } })}
                >
                  <p>{file.name} will never be delivered here.</p>
                </Action>
              </>
            ),
          }),
        })}
        empty={<Empty>None. A file that is refused, or waits too long, is kept here and can be redelivered.</Empty>}
      />
    </Card>
  );
}

export function SubscriptionPage({ id }: { id: string }): JSX.Element {
  const [path, mayWrite] = [{ subId: Number(id) }, useMayWrite('feeds')];
  const loaded = useLive((client) => client.inspectSubscription({ path }), []);
  return (
    <WhenLoaded loaded={loaded}>
      {({ lastAttempt: last, ...one }) => (
        <>
          <Heading
            title={`Subscription ${one.id}`}
            state={one.health}
            trail={[
              ['Feeds', linkTo('feeds')],
              [one.feedName, linkTo('feeds', one.feedId)],
            ]}
          >
            {mayWrite && <SubscriptionActions of={one} />}
          </Heading>
          <Facts
            facts={{
              'Delivers to': <code>{one.url}</code>,
              Login: one.user,
              Owner: one.owner,
              Options: SWITCHES.flatMap(([name, label]) => (one[name] ? label : [])).join(', '),
              Suspended: one.suspended ? 'yes' : undefined,
              Waiting: countText(one.waiting, 'file'),
              'Last attempt': <When time={last?.at} />,
              'Last answer': answerText(last?.status, last?.error),
              'Next attempt': dueText(one.nextAttemptAt),
            }}
          />
          <DeadLetters of={one} />
          <Card title="Waiting files">
            <PagedTable
              read={(client, query) => client.pageWaitingFiles({ path, query })}
              keyOf={({ publishId }) => publishId}
              columns={(file) => ({
                ...fileColumns(file),
                Queued: <When time={file.queuedAt} />,
                Attempts: file.attempts,
                'Last answer': answerText(file.lastStatus, file.lastError),
                'Next attempt': dueText(file.nextAttemptAt) || 'held',
              })}
              empty={<Empty>Nothing is waiting.</Empty>}
            />
          </Card>
        </>
      )}
    </WhenLoaded>
  );
}
