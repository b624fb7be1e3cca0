namespace SafeTest.Runtime;

/// <summary>An exception that the app did not handle.</summary>
/// <param name="Place">Where it happened, in words that follow "in".</param>
/// <param name="Exception">The exception.</param>
internal sealed record Crash(string Place, Exception Exception)
{
    /// <summary>
    /// The place of an exception that happens only because the browser has left. It fails no test, but a test may still expect it.
    /// </summary>
    public const string LeftCircuit = "a circuit that the browser has left";

    public bool IsHarmless => Place.StartsWith(LeftCircuit, StringComparison.Ordinal);
}
