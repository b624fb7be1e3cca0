using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace SafeTest.Blazor.Browser;

/// <summary>The functions of channel.js, which a test puts into each of its pages.</summary>
[SupportedOSPlatform("browser")]
internal static partial class PageScript
{
    public static bool IsPresent => JSHost.GlobalThis.HasProperty("__safeTest");

    /// <summary>Posts a message and blocks until the response comes. Null if the test is gone.</summary>
    [JSImport("globalThis.__safeTest.exchange")]
    public static partial string? Exchange(string message);

    /// <summary>Whether there has been an exchange since the browser last had control.</summary>
    [JSImport("globalThis.__safeTest.isFresh")]
    public static partial bool IsFresh();

    [JSImport("globalThis.__safeTest.listen")]
    public static partial void Listen([JSMarshalAs<JSType.Function<JSType.String>>] Action<string> onMessage);

    /// <summary>Closes what <see cref="Listen"/> has opened. The test treats later messages as those of another page.</summary>
    [JSImport("globalThis.__safeTest.hangUp")]
    public static partial void HangUp();

    /// <summary>Takes the commands of keptPage.js, which only a reused page has.</summary>
    [JSImport("globalThis.__safeTest.keep")]
    public static partial void TakeCommands(
        [JSMarshalAs<JSType.Function<JSType.String, JSType.String, JSType.String>>] Func<string, string?, string?> run);

    [JSImport("globalThis.__safeTest.noteRendering")]
    public static partial void NoteRendering();
}
