using System.Diagnostics;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Features.SignIn;

namespace SafeTest.Lifecycle;

/// <summary>Completes the options of a test's browser context with the set-up class's, the app's address and a role's sign-in.</summary>
[StackTraceHidden]
internal sealed class ContextOptionsBuilder(SafeTestOptions shared, TestApps apps, Credentials credentials, SignInRunner signIn)
{
    /// <param name="own">Gives the test's own options. It is asked once the app is running.</param>
    /// <param name="role">The role to sign in as, if any.</param>
    public async Task<BrowserNewContextOptions> CompleteAsync(Func<BrowserNewContextOptions> own, SignedInAsAttribute? role)
    {
        var app = (await apps.FirstIfAnyAsync().ConfigureAwait(false))?.Running;
        var options = shared.Context.Under(own());
        if (app?.Certificate is not null)
        {
            options.IgnoreHTTPSErrors ??= true;
        }

        if (role is not null)
        {
            RefuseOwnState(options, role);
            options.StorageState = await shared.Roles.StateAsync(role, signIn).ConfigureAwait(false);
        }

        credentials.Note(options, shared.Context.Alone(), role is null ? null : options.StorageState);
        options.BaseURL ??= app?.Url.ToString();
        return options;
    }

    private static void RefuseOwnState(BrowserNewContextOptions options, SignedInAsAttribute role)
    {
        if ((options.StorageState ?? options.StorageStatePath) is not null)
        {
            throw new SafeTestException(
                $"The context is to be signed in as '{role.Role}', and its options have a storage state of their own. "
                + "Remove that, or mark the test [SignedOut].");
        }
    }
}
