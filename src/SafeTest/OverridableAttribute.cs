using System.Diagnostics;

namespace SafeTest;

/// <summary>
/// Lets a test override and spy on a method or property through <c>Overrides.Type.Member</c>.
/// The compiler drops this attribute from production builds.
/// </summary>
[Conditional("SAFETEST")]
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property | AttributeTargets.Assembly, AllowMultiple = true, Inherited = false)]
public sealed class OverridableAttribute : Attribute
{
    /// <summary>Marks the method or property that carries the attribute.</summary>
    public OverridableAttribute()
    {
    }

    /// <summary>On an assembly, marks that assembly's uses of a member that it does not own.</summary>
    /// <param name="type">The type that declares the member.</param>
    /// <param name="memberName">The name of a method, which stands for all its overloads, or of a property.</param>
    public OverridableAttribute(Type type, string memberName)
    {
        Type = type;
        MemberName = memberName;
    }

    /// <summary>The type that declares the foreign member, if this names one.</summary>
    public Type? Type { get; }

    /// <summary>The name of the foreign member, if this names one.</summary>
    public string? MemberName { get; }
}
