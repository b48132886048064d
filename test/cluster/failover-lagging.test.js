import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PUBLISHER } from '../support/data-router.js';
import { idsOf, loseFeedsAndMakeOthers } from './lagging-standby.js';

test('after a failover to a standby that lagged, no id is given out again and no file goes astray', async (t) => {
  let upload;
  const { lost, made } = await loseFeedsAndMakeOthers(t, {
    async beforeFailover([node], { feeds: [{ feed, label }] }) {
      const headers = { Expect: '100-continue' };
      upload = node.open('PUT', `/publish/${feed.id}/${label}-slow`, { auth: PUBLISHER, headers });
      await new Promise((resolve) => upload.request.once('continue', resolve));
      upload.request.write('begun before the failover');
    },
    async afterNewFeeds() {
      upload.request.end();
      const { statusCode } = (await upload.response).resume();
      t.diagnostic(`an upload to a lost feed that spanned the failover got ${statusCode}`);
    },
  });
  assert.ok(Math.min(...idsOf(made).flat()) > Math.max(...idsOf(lost).flat()));
});
