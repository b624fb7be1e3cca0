using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Setup;

namespace SafeTest.Lifecycle;

/// <summary>One sign-in. It runs as a test of its own that is never reported, so no other test's overrides reach it, and a crash of the app ends it at once.</summary>
internal static class SignInSession
{
    public static async Task<string> RunAsync(string role, IEnumerable<Func<IPage, SafeTestApp, Task>> steps, Assembly tests, Settings settings)
    {
        var session = new TestSession(tests, settings, () => settings.Options.Context.Defaults(settings), reusesPage: () => false, new(tests, settings));

        // What the app keeps of this sign-in, such as a session, is for every test of the role.
        session.Scope.SharesCaches = true;
        try
        {
            var page = await session.Browsing.Page;
            var app = await (await TestRun.Of(tests).BeginAsync(settings)).GetAppAsync();
            try
            {
                return await session.Crashes.UnlessCrashedAsync(SignInAsync(steps, page, app));
            }
            catch (Exception exception)
            {
                // The query of a provider's address may hold a code or a token.
                throw new SafeTestException($"Signing in as '{role}' failed at {page.Url.Split('?', '#')[0]}: {HookFailure.Summary(exception)}", exception);
            }
        }
        finally
        {
            await session.EndAsync(new() { HasFailed = true, Write = _ => { } }, null).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task<string> SignInAsync(IEnumerable<Func<IPage, SafeTestApp, Task>> steps, IPage page, SafeTestApp app)
    {
        foreach (var step in steps)
        {
            await WaitLimit.RunAsync(() => step(page, app), "the SignIn hook");
        }

        var state = await page.Context.StorageStateAsync(new() { IndexedDB = true });
        return JsonNode.Parse(state)!.AsObject().Any(part => part.Value is JsonArray { Count: > 0 }) ? state : throw new SafeTestException(
            "It left no cookie, local storage or IndexedDB to keep. End the hook by waiting for something that only a signed-in user sees. Session storage cannot be kept.");
    }
}
