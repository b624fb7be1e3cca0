using System.Diagnostics;
using SafeTest.Core;
using SafeTest.Core.Tests;
using SafeTest.Features.Reporting;
using SafeTest.Runtime;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle;

/// <summary>Ends one test: judges it, runs its hooks, closes what it has opened and records the outcome.</summary>
[StackTraceHidden]
internal sealed class SessionEnd(TestSession session)
{
    private readonly TestState state = session.State;
    private int hasRun;

    /// <summary>Throws what the runner has to learn of, such as a crash or a failed hook. A second call does nothing.</summary>
    /// <param name="ending">What the runner has seen.</param>
    /// <param name="test">The test, or null for one that is not to be reported.</param>
    public async Task RunAsync(TestEnding ending, TestDescription? test)
    {
        if (Interlocked.Exchange(ref hasRun, 1) == 1)
        {
            return;
        }

        // A runner that has lost the test, as when its constructor throws, calls from outside it.
        using var entered = TestScope.Enter(state.Scope);
        var errors = new ErrorList();

        // Before closing: what the app throws because its browser is gone is no crash.
        var verdict = await JudgeAsync(ending).ConfigureAwait(false);
        if (test is not null)
        {
            await errors.RunAsync(() => session.Hooks.AfterTestAsync(test, verdict, session.Page.Opened)).ConfigureAwait(false);
            if (!verdict.HasFailed && state.Crashes.Crashed.IsCompleted)
            {
                verdict = await JudgeAsync(ending).ConfigureAwait(false);
            }
        }

        await CloseAsync(() => verdict with { LateErrors = errors.All }, test, errors).ConfigureAwait(false);
        if (!(ending.HasFailed && ending.IsReworded))
        {
            var thrown = new ErrorList();
            thrown.Add(verdict.Cause);
            errors.All.ToList().ForEach(thrown.Add);
            thrown.ThrowIfAny();
        }
    }

    private async Task<Verdict> JudgeAsync(TestEnding ending)
    {
        Exception? cause = null;
        try
        {
            await state.Crashes.VerifyAsync(ending.HasFailed || ending.IsSkipped).ConfigureAwait(false);
            if (ending.HasFailed)
            {
                session.Browser.ThrowIfLost();
            }
        }
        catch (Exception exception)
        {
            cause = exception;
        }

        var crashed = state.Crashes.Crashed;
        var hasCrashed = crashed.IsCompleted && (ending.HasFailed || cause is not null);
        return new(ending, state.Evidence.Elapsed) { Cause = cause, Crash = hasCrashed ? crashed.Result : null };
    }

    private async Task CloseAsync(Func<Verdict> judge, TestDescription? test, ErrorList errors)
    {
        try
        {
            var hasFailed = judge().HasFailed;
            if (hasFailed)
            {
                session.Conclusion.NoteHeldCalls();
            }

            // The overrides stay on until the components are disposed, so that no late call reaches a real member.
            var isReported = test is not null;
            await errors.RunAsync(() => session.Contexts.CloseAsync("The test has ended.", hasFailed, isReported)).ConfigureAwait(false);
            await errors.RunAsync(session.Apps.EndAsync).ConfigureAwait(false);
            await errors.RunAsync(() => session.Worker.EndAsync(hasFailed)).ConfigureAwait(false);
            errors.Run(() => session.Conclusion.CheckUse(judge()));
            session.Conclusion.Record(judge, test, errors);
        }
        finally
        {
            state.Scope.End();
            state.Evidence.DeleteRecordings();
        }
    }
}
