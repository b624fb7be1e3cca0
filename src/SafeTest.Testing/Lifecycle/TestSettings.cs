using SafeTest.Browsers.Launching;
using SafeTest.Core.Settings;

namespace SafeTest.Lifecycle;

/// <summary>One test's settings, and the browser that they and the test's class choose.</summary>
internal sealed record TestSettings(SettingsReader Reader, BrowserSettings Browser);
