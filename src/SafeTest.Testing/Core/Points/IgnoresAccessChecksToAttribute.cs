using System.ComponentModel;

namespace System.Runtime.CompilerServices;

/// <summary>
/// The runtime knows this attribute by its name, and no library declares it. The build applies it to a test
/// assembly that uses the internal types of marked signatures. Not for use in source code.
/// </summary>
/// <param name="assemblyName">The assembly whose types may be used.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    /// <summary>The assembly whose types may be used.</summary>
    public string AssemblyName { get; } = assemblyName;
}
