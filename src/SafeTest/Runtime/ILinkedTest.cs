namespace SafeTest.Runtime;

/// <summary>A test whose overrides are in another process.</summary>
internal interface ILinkedTest
{
    bool Claims(string id);

    object? Intercept(Invocation call);
}
