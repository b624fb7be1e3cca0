namespace SafeTest.Build;

/// <summary>An error or warning for the build's log. docs/diagnostics.md describes each code.</summary>
public sealed record BuildProblem(string Code, string Message, bool IsError = true, string? File = null, int Line = 0)
{
    internal const string NoBody = "SAFE001";
    internal const string CannotCarry = "SAFE002";
    internal const string NoForeignMember = "SAFE003";
    internal const string Misplaced = "SAFE004";
    internal const string WovenInProduction = "SAFE203";
    internal const string UnclearApp = "SAFE204";
    internal const string CannotWeave = "SAFE205";
    internal const string ForeignUseMissed = "SAFE206";
    internal const string NoHooksInBrowser = "SAFE209";
    internal const string UnsupportedRunner = "SAFE220";
    internal const string UnknownForm = "SAFE230";
}
