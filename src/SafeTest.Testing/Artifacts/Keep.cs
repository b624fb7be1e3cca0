namespace SafeTest.Artifacts;

/// <summary>Which tests keep their trace, or their video.</summary>
internal enum Keep
{
    Never,
    OnFailure,
    Always,
}
