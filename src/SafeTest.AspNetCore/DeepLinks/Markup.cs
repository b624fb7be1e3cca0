namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>HTML that a template inserts as it is. A plain string is always encoded.</summary>
internal sealed record Markup(string Html);
