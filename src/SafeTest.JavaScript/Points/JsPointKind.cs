using System.ComponentModel;

namespace SafeTest.JavaScript;

/// <summary>What kind of declaration is marked. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum JsPointKind
{
    /// <summary>A function, or a constant that holds one.</summary>
    Function,

    /// <summary>A function whose name starts with <c>use</c>.</summary>
    Hook,

    /// <summary>A constant.</summary>
    Value,

    /// <summary>A method of a class.</summary>
    Method,

    /// <summary>A getter of a class.</summary>
    Getter,
}
