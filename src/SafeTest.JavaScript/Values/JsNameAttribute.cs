namespace SafeTest.JavaScript;

/// <summary>The string that a member of an enum is in JavaScript. A member without one crosses as its number.</summary>
/// <param name="name">The string.</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class JsNameAttribute(string name) : Attribute
{
    /// <summary>The string.</summary>
    public string Name { get; } = name;
}
