namespace SafeTest.Core.Values;

/// <summary>How a value is taken apart. A value may fit several kinds, and a <see cref="ValueModel"/> chooses between them.</summary>
internal enum ValueKind
{
    /// <summary>An array of bytes.</summary>
    Bytes,

    /// <summary>A <c>JsonElement</c>.</summary>
    JsonElement,

    /// <summary>A <c>JsonDocument</c> or a <c>JsonNode</c>.</summary>
    JsonTree,

    /// <summary>An exception, which is known by its type and message.</summary>
    Exception,

    Tuple,

    /// <summary>A <c>KeyValuePair</c>.</summary>
    Pair,

    /// <summary>The key and value of a dictionary that is not generic.</summary>
    DictionaryEntry,

    /// <summary>A sequence that can be listed without running a query or an iterator.</summary>
    Collection,

    /// <summary>Anything that can be listed.</summary>
    Sequence,

    /// <summary>A value of no other kind, whose members are its data.</summary>
    Object,

    /// <summary>A value of no other kind, whose members are left alone.</summary>
    Opaque,
}
