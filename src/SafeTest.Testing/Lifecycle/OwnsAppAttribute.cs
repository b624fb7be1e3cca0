namespace SafeTest;

/// <summary>
/// Runs a test, or each test of a class, while no other test runs. Its overrides then also reach code that belongs to no test,
/// such as hosted services and queue workers.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class OwnsAppAttribute : Attribute;
