namespace SafeTest;

/// <summary>
/// Derive one class from this in a test project to set what holds for all of its tests. A library that several projects
/// share offers an abstract class in between, or extension methods on <see cref="SafeTestOptions"/>.
/// </summary>
public abstract class SafeTestSetup
{
    /// <summary>
    /// Called once, outside every test. It should only describe the run, since a deep link calls it too: start things in hooks.
    /// </summary>
    public abstract void Configure(SafeTestOptions options);
}
