using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Features.SignIn;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Lifecycle;

/// <summary>
/// Signs in as a role. That runs as a test of its own which is never reported, so no other test's overrides reach it,
/// and a crash of the app ends it at once.
/// </summary>
internal sealed class SignInSession(TestRun run, TestSettings settings)
{
    /// <inheritdoc cref="SignInRunner"/>
    public async Task<string> RunAsync(string role, IEnumerable<Func<IPage, SafeTestApp, Task>> steps)
    {
        var session = new TestSession(run, settings, testClass: null, deepLink: null);

        // What the app keeps of this sign-in, such as a session, is for every test of the role.
        session.State.Scope.SharesCaches = true;
        try
        {
            var page = await session.Page.GetAsync();
            var begun = await run.BeginAsync(settings);
            var app = await begun.GetAppAsync();
            try
            {
                return await session.State.Crashes.UnlessCrashedAsync(SignInAsync(steps, page, app));
            }
            catch (Exception exception)
            {
                // The query of a provider's address may hold a code or a token.
                var address = page.Url.Split('?', '#')[0];
                throw new SafeTestException($"Signing in as '{role}' failed at {address}: {HookFailure.Summary(exception)}", exception);
            }
        }
        finally
        {
            var ending = new TestEnding { HasFailed = true, Write = _ => { } };
            await session.End.RunAsync(ending, null).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task<string> SignInAsync(IEnumerable<Func<IPage, SafeTestApp, Task>> steps, IPage page, SafeTestApp app)
    {
        foreach (var step in steps)
        {
            await WaitLimit.RunAsync(() => step(page, app), "the SignIn hook");
        }

        var state = await page.Context.StorageStateAsync(new() { IndexedDB = true });
        if (!JsonNode.Parse(state)!.AsObject().Any(part => part.Value is JsonArray { Count: > 0 }))
        {
            throw new SafeTestException(
                "It left no cookie, local storage or IndexedDB to keep. "
                + "End the hook by waiting for something that only a signed-in user sees. Session storage cannot be kept.");
        }

        return state;
    }
}
