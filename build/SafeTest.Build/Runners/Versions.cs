namespace SafeTest.Build.Runners;

/// <summary>The lowest versions that work, as docs/versions.md lists them, and those that the commands of an error install.</summary>
internal static class Versions
{
    public const string LowestPlaywright = "1.65.1";
    public const string LowestMSTest = "4.0.1";
    public const string LowestXunit = "3.0.0";
    public const string LowestXunitAdapter = "3.0.0";
    public const string LowestNUnit = "4.3.2";
    public const string LowestNUnitAdapter = "4.3.2";

    public const string MSTest = "4.0.2";
    public const string Xunit = "3.2.2";
    public const string XunitAdapter = "3.1.5";
    public const string NUnitAdapter = "5.0.0";

    // What the versions above depend on.
    public const string TestSdk = "18.0.1";
    public const string CodeCoverage = "18.1.0";
    public const string TrxReport = "2.0.2";
    public const string XunitAnalyzers = "1.27.0";
}
