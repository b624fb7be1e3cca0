using SafeTest.Core.Settings;

namespace SafeTest.Protocol;

/// <summary>Where a package takes on the pages of one test whose own script links to the test, in place of a WebAssembly app.</summary>
internal sealed class ScriptPages
{
    public const string SharedWithWebAssembly =
        "The page runs both a WebAssembly app and a test build of its scripts, and only one of them can link to the test. "
        + "Render its components on the server, or test them in a project that makes no test build of the scripts.";

    /// <summary>Makes the test's end of the link to a page that has sent <c>Join</c>.</summary>
    public Func<SettingsReader, PageLink>? Open { get; set; }
}
