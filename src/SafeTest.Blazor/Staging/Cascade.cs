namespace SafeTest.Blazor.Staging;

/// <summary>A cascading value.</summary>
internal sealed record Cascade(Type Type, string? Name, object? Value);
