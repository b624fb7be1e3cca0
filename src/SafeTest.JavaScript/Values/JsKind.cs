using System.Diagnostics.CodeAnalysis;

namespace SafeTest.JavaScript;

/// <summary>What a <see cref="JsValue"/> holds.</summary>
[SuppressMessage("Naming", "CA1720:Identifier contains type name", Justification = "These are JavaScript's names.")]
public enum JsKind
{
    /// <summary><c>undefined</c>.</summary>
    Undefined,

    /// <summary><c>null</c>.</summary>
    Null,

    /// <summary><c>true</c> or <c>false</c>.</summary>
    Boolean,

    /// <summary>A number, which may be <c>NaN</c> or infinite.</summary>
    Number,

    /// <summary>A <c>bigint</c>.</summary>
    BigInt,

    /// <summary>A string.</summary>
    String,

    /// <summary>A <c>Date</c>.</summary>
    Date,

    /// <summary>A <c>Uint8Array</c>.</summary>
    Bytes,

    /// <summary>An array or a tuple.</summary>
    Array,

    /// <summary>A <c>Set</c>.</summary>
    Set,

    /// <summary>A <c>Map</c>.</summary>
    Map,

    /// <summary>A plain object, or an instance of one of the app's classes.</summary>
    Object,

    /// <summary>An <c>Error</c>.</summary>
    Error,

    /// <summary>A function.</summary>
    Function,

    /// <summary>A <c>Promise</c>.</summary>
    Promise,

    /// <summary>An <c>AbortSignal</c>.</summary>
    AbortSignal,

    /// <summary>A value whose content cannot cross, such as a DOM element. A test can hand it back to its page.</summary>
    Opaque,
}
