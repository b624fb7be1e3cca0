import { useState } from 'react';
import { addAlert } from './api.js';

const outcomes = { 204: 'We will write before each high tide.', 409: 'You have this alert already.' };

export function AlertForm({ port }) {
  const [outcome, setOutcome] = useState();

  async function submit(form) {
    const response = await addAlert(port, form.get('email')).catch(() => null);
    setOutcome(outcomes[response?.status] ?? 'The alert could not be set.');
  }

  return (
    <form action={submit}>
      <label>
        Email <input name="email" type="email" required />
      </label>
      <button>Alert me</button>
      <p role="status">{outcome}</p>
    </form>
  );
}
