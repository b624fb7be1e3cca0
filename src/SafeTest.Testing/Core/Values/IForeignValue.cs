namespace SafeTest.Core.Values;

/// <summary>A value of another language, whose .NET members say nothing of its content. It compares and prints itself.</summary>
internal interface IForeignValue
{
    bool HasSameContent(object? other);

    /// <summary>A short text on one line, for a message.</summary>
    string ToLine();

    /// <summary>The whole value, one part to a line, the same on every machine.</summary>
    string ToSnapshot();
}
