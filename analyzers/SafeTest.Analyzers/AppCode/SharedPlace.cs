namespace SafeTest.Analyzers.AppCode;

/// <summary>What a message calls a place whose code runs once for the whole app, and the advice that it gives.</summary>
internal sealed record SharedPlace(string Name, string Advice);
