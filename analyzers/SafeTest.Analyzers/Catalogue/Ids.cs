namespace SafeTest.Analyzers;

/// <summary>
/// The weaver reports the errors under the same ids, for builds that skip analyzers. The build's own ids start at 201.
/// </summary>
internal static class Ids
{
    public const string NoBody = "SAFE001";
    public const string CannotCarry = "SAFE002";
    public const string NoForeignMember = "SAFE003";
    public const string Misplaced = "SAFE004";
    public const string CapturedOnce = "SAFE101";
    public const string HostedService = "SAFE102";
    public const string OutsideTest = "SAFE103";
    public const string WritesStatic = "SAFE104";
    public const string CallsItself = "SAFE105";
    public const string NotAwaited = "SAFE106";
    public const string TestApiInApp = "SAFE107";
    public const string CannotCross = "SAFE108";
    public const string ClosedInBuild = "SAFE110";
    public const string ClosedInEditor = "SAFE111";
    public const string OneTimeOnInstance = "SAFE120";
}
