namespace SafeTest;

/// <summary>Lets the tests of a class or an assembly mount into a page that is already running.</summary>
/// <param name="reuse">False gives a class or a method new pages where its assembly or class reuses them.</param>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
public sealed class ReusePageAttribute(bool reuse = true) : Attribute
{
    /// <summary>Whether pages are reused.</summary>
    public bool Reuse { get; } = reuse;
}
