using System.ComponentModel;

namespace SafeTest.Runtime;

/// <summary>The build puts this on every assembly that it has woven. Not for use in source code.</summary>
/// <param name="points">The ids of the override points that have a guard in the assembly.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class WovenAttribute(string[] points) : Attribute
{
    /// <summary>The ids of the override points that have a guard in the assembly.</summary>
    public IReadOnlyList<string> Points { get; } = points;
}
