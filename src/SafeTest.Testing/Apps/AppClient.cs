using Microsoft.Playwright;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Protocol;

namespace SafeTest.Apps;

/// <summary>The test that is about to use an app.</summary>
/// <param name="Test">The test's state.</param>
/// <param name="Settings">The test's settings.</param>
/// <param name="Pages">The test's WebAssembly apps, whose messages a server in another process passes on.</param>
/// <param name="ContextOptions">Gives the options of the test's browser context, which a proxy also wants to see on a link.</param>
internal sealed record AppClient(TestState Test, SettingsReader Settings, LinkedPages Pages, Func<BrowserNewContextOptions> ContextOptions);
