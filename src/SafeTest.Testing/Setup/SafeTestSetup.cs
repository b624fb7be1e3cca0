namespace SafeTest;

/// <summary>Derive one class from this in a test project to set what holds for all of its tests.</summary>
public abstract class SafeTestSetup
{
    /// <summary>Called once, before the first test.</summary>
    public abstract void Configure(SafeTestOptions options);
}
