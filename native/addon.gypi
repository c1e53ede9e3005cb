{
  # The build on one's own machine. CMakeLists.txt is for development, and scripts/release for releases.
  'variables': {
    'flags': ['<!@(node native/configure.js flags)', '<!@(node native/configure.js cflags)'],
  },
  'targets': [
    {
      'target_name': 'radix_gmp',
      'sources': ['<!@(node native/configure.js sources)'],
      'include_dirs': ['.', '<!(node -p "require(\'node-addon-api\').include_dir")'],
      'cflags!': ['-fno-omit-frame-pointer'],
      'cflags_cc!': ['-fno-exceptions', '-fno-rtti', '-std=gnu++17'],
      'cflags_cc': ['<@(flags)'],
      'libraries': ['<!@(node native/configure.js libs)'],
      'xcode_settings': {
        'CLANG_CXX_LANGUAGE_STANDARD': 'c++20',
        'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
        'GCC_ENABLE_CPP_RTTI': 'YES',
        'OTHER_CPLUSPLUSFLAGS': ['<@(flags)'],
      },
      'conditions': [
        # A GMP beside the addon comes before the system's.
        ['OS=="linux"', {'ldflags': ["-Wl,-rpath,'$$ORIGIN'"]}],
      ],
    },
  ],
}
