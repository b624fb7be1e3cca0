namespace SafeTest.Protocol;

/// <summary>Where one test's pages have run.</summary>
internal sealed class SeenPages
{
    public bool AnyInWebAssembly { get; set; }
}
