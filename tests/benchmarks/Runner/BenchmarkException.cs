namespace Benchmarks;

/// <summary>Why there is no figure. A missed target is no such reason.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
